import "@url-badge/react/styles.css";
