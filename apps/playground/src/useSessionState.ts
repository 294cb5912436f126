import { type Dispatch, type SetStateAction, useEffect, useState } from "react";

/** State that outlives a reload. Links can hold secrets, so it ends with the tab. */
export function useSessionState<T>(key: string, initial: T): [T, Dispatch<SetStateAction<T>>] {
  const [value, setValue] = useState<T>(() => {
    const stored = sessionStorage.getItem(key);
    return stored === null ? initial : (JSON.parse(stored) as T);
  });
  useEffect(() => {
    try {
      sessionStorage.setItem(key, JSON.stringify(value));
    } catch {
      // A huge paste may not fit. The page works without it.
    }
  }, [key, value]);
  return [value, setValue];
}
