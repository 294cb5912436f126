export const SAMPLES: Record<string, string[]> = {
  "Shared links": [
    "https://github.com/vercel/next.js/blob/canary/packages/next/src/server/app-render/action-handler.ts",
    "https://github.com/vercel/next.js/blob/canary/packages/next/src/server/app-render/app-render.tsx",
    "https://news.example.com/2015/12/21/technology/a-turning-point-for-games.html?ref=business",
    "https://video.example.com/watch?v=k3Yp0aLq&utm_source=newsletter",
    "https://video.example.com/watch?v=Zr81mWx2",
    // Alone, each of these gets the same text. Only a list tells them apart.
    "https://example.com/reports/archive/regional/2025/revenue/by-product/quarterly-summary-report",
    "https://example.com/reports/archive/regional/2026/revenue/by-product/quarterly-summary-report",
  ],
  "One URL": ["https://preetsuthar.me/writing/stop-using-useeffect-for-everything"],
  Redirects: [
    "http://example.com/docs",
    "https://example.com/docs/",
    "https://www.example.com/docs",
    "https://example.com/docs?utm_source=newsletter",
  ],
  "Awkward input": [
    "https://bank.example.com.secure.login.account-check.evil.test/sign-in",
    "https://example.org/wiki/%E6%9D%B1%E4%BA%AC%E9%83%BD",
    "https://аррӏе.com/",
    "https://user:secret@example.com/admin",
    "localhost:3000/settings",
    "javascript:alert(1)",
  ],
};
