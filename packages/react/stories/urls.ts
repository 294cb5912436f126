export const ARTICLE = "https://preetsuthar.me/writing/stop-using-useeffect-for-everything";
export const SOURCE_FILE =
  "https://github.com/vercel/next.js/blob/canary/packages/next/src/server/app-render/action-handler.ts";
export const SHARED_DOCUMENT =
  "https://docs.google.com/document/d/1Hq7Zk2LmVx9RtYbN4cWsEaP0uGdJf83KoXiTnM5yQwA/edit?usp=sharing";
export const TICKET = "https://acme-corp.atlassian.net/browse/SHOP-1932";
export const LONG_HOST = "https://www.thisisaverylongdomainname.example.com";
