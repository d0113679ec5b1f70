// The engine's messages are written for the command line. These words fit them to the page.

/** The label of the field that stands for each option. */
const fields: Record<string, string> = {
  columns: "Columns",
  units: "Unit",
  rate: "Samples per second",
  format: "Format",
  params: "Parameters for compact records",
  suite: "Suite",
  level: "Level",
  include: "Take only these files",
  exclude: "Leave out these files",
  source: "Pen data",
  stimulus: "What the records show",
  statement: "Statement",
  plan: "The delivery",
  date: "Date of issue",
  signer: "Signer",
  role: "Role",
  repair: "Repair",
  alternative: "Possible causes",
};

export function forThePage(text: string): string {
  const worded = text
    .replaceAll("under accept_doubts in the plan", "below")
    .replaceAll("under 'supersedes' in the plan", "in step 4 of Certify, as the certificate that is replaced")
    .replaceAll("use 'sigconform issue'", "add them on this screen")
    .replace(/(^|: )--(?:units|columns|rate|date|signer|role): /gm, "$1")
    .replace(/ \(--stimulus \w+\)/g, "")
    .replace(/--units (\w+)=([^\s,;]*[^\s,;.])/g, "“Unit of $1” = $2")
    .replace(/(?<![\w/-])--([a-z][a-z-]*)/g, (option, name: string) =>
      fields[name] ? `“${fields[name]}”` : `the command line's ${option}`,
    );
  return /^[a-z]+ /.test(worded) ? worded.charAt(0).toUpperCase() + worded.slice(1) : worded;
}
