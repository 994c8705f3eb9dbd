// Browser storage, which may be denied or full. The page works without it.

const prefix = "swarmlab.v1.";

export function recall(key: string): string {
  try {
    return localStorage.getItem(prefix + key) ?? "";
  } catch {
    return "";
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(prefix + key, value);
  } catch {
    // Only settings and copies of lesson files go here, and the user can do without.
  }
}
