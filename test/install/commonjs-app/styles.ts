import "@url-badge/react/styles.css";
import "@url-badge/react/lite.css";
