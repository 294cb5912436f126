/** Before the query or, if none is there, in the first field that names one. */
const FIRST =
  /^(?:mailto|sms):(?:(\?(?:.*?&)??(?:to|b?cc)=)[^&]+?(?=[,;#&]|%2c|%3b|$)|[^?]+?(?=[,;#?]|%2c|%3b|$))/i;
const ANOTHER = /^(?:[,;]|%2c|%3b)[^?]|[?&](?:to|b?cc)=[^&]/i;

export interface Recipients {
  /** The text up to the end of its first recipient. Empty unless it is for mail or a text message. */
  first: string;
  /** What stands between the scheme and that recipient, such as `?to=`. */
  field: string;
  hasOthers: boolean;
}

export function recipientsIn(text: string): Recipients {
  const [first = "", field = ""] = FIRST.exec(text) ?? [];
  return { first, field, hasOthers: first !== "" && ANOTHER.test(text.slice(first.length)) };
}
