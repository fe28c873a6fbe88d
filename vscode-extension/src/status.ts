// What the status bar says. Knows nothing of VS Code.

/** The parameters of the server's `safeinit/status` notification. */
export interface ServerStatus {
  readonly state: "checking" | "ready";
  readonly files: number;
  readonly warnings: number;
  readonly unchecked: number;
}

export type Status =
  | ServerStatus
  | { readonly state: "starting" }
  | { readonly state: "stopped"; readonly reason: string };

export interface Appearance {
  readonly text: string;
  readonly tooltip: string;
  readonly command: string;
}

export function appearanceOf(status: Status): Appearance {
  switch (status.state) {
    case "starting":
      return busy("Starting the server");
    case "checking":
      return busy(`Checking ${count(status.files, "file")}`);
    case "ready":
      return ready(status);
    case "stopped":
      return {
        text: "$(error) safeinit",
        tooltip: `${status.reason} Click to restart.`,
        command: "safeinit.restart",
      };
  }
}

function busy(tooltip: string): Appearance {
  return { text: "$(sync~spin) safeinit", tooltip, command: "safeinit.showLog" };
}

function ready({ files, warnings, unchecked }: ServerStatus): Appearance {
  const found = `${count(warnings, "warning")} in ${count(files, "file")}`;
  const icon = unchecked > 0 ? "$(info)" : "$(check)";
  return {
    text: warnings > 0 ? `$(warning) safeinit: ${warnings}` : `${icon} safeinit`,
    tooltip: unchecked > 0 ? `${found}; ${count(unchecked, "file")} not wholly checked` : found,
    command: "workbench.actions.view.problems",
  };
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
