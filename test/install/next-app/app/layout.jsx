import "@url-badge/react/lite.css";
import "@url-badge/react/styles.css";

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
