import type { Files, Outcome } from "../host/messages.ts";
import { type Engine, option } from "./engine.ts";
import {
  asOperand,
  firstName,
  folderOf,
  freeName,
  type Given,
  isYaml,
  keep,
  lastName,
  only,
  putInto,
  topNames,
  within,
} from "./files.ts";
import { Issuing, type Tested } from "./issuing.ts";
import { Errands, Result, type Surroundings } from "./work.ts";

const checksums = "SHA256SUMS";

/** A folder or an archive that was given. */
export interface Parcel {
  name: string;
  /** Their paths start with the name. */
  files: Files;
  /** What the folder or the archive holds, by the paths from there. */
  members: Files;
  plans: string[];
}

export type Role = "reports" | "delivery";

interface Pair {
  reports: Parcel;
  delivery?: Parcel;
  /** Which of the delivery's plans, if it has several. */
  plan?: string;
}

/** The outermost folder of reports. A delivery can have checksums of its own, so those alone do not make one. */
function reportsFolder({ members }: Parcel): string | undefined {
  const has = (folder: string, name: string): boolean => members.has(folder + name);
  const folders = [...members.keys()]
    .filter((path) => ["certificate.html", "report.json"].includes(lastName(path)))
    .map(folderOf)
    .sort((a, b) => Number(has(b, checksums)) - Number(has(a, checksums)) || a.length - b.length);
  return folders[0];
}

async function parcelsOf(given: Files, engine: Engine): Promise<Parcel[]> {
  // These are the contents of a folder, given without it.
  const isLoose = [...given.keys()].some((path) => !path.includes("/") && (isYaml(path) || path === checksums));
  const all = isLoose ? putInto("the files/", given) : given;
  const parcels: Parcel[] = [];
  for (const name of topNames(all)) {
    const files = only(all, (path) => firstName(path) === name);
    const members = files.has(name) ? await engine.unpack(name, files) : within(`${name}/`, files);
    if (!members) throw new Error(`${name} is neither a folder nor an archive. Give the whole folder, or its Zip.`);
    parcels.push({ name, files, members, plans: await engine.plansAmong(members) });
  }
  return parcels;
}

/** The delivery as a command is given it. An archive cannot name one of several plans, so it is unpacked for that. */
function deliveryOf({ delivery, plan }: Pair): Pick<Tested, "delivery" | "named"> | undefined {
  if (!delivery) return undefined;
  const { name, files, members } = delivery;
  if (!plan) return { delivery: files, named: asOperand(name) };
  return { delivery: putInto(`${name}/`, members), named: asOperand(`${name}/${plan}`) };
}

function verify(pair: Pair, engine: Engine): Promise<Outcome> {
  const { reports } = pair;
  const { delivery = new Map(), named } = deliveryOf(pair) ?? {};
  // Reports that lie within the delivery's folder are left there, so that the engine knows them for its own.
  const isInside = reports === pair.delivery && !delivery.has(reports.name);
  const name = isInside ? reports.name : freeName(reports.name, new Set(topNames(delivery)));
  const files = new Map([...delivery, ...putInto(`${name}/`, reports.members)]);
  const folder = `${name}/${reportsFolder(reports) ?? ""}`.slice(0, -1);
  return engine.command(["verify", asOperand(folder), ...option("plan", named)], files);
}

/** The state of the screen Verify, which runs `sigconform verify`. */
export class Verifying {
  reports?: Parcel;
  delivery?: Parcel;
  plan?: string;
  readonly errands: Errands;
  readonly verification: Result<Pair, Outcome>;
  readonly issuing: Issuing;

  constructor(private readonly around: Surroundings) {
    this.errands = new Errands(around);
    this.verification = new Result(around, "Verifying", () => this.pair, verify);
    // Each call must give the same files, and not only equal ones.
    const made = new WeakMap<Outcome, Tested | undefined>();
    this.issuing = new Issuing(around, () => {
      const [outcome, pair] = [this.verification.value, this.pair];
      if (outcome?.exitCode !== 0 || !pair) return undefined;
      if (!made.has(outcome)) {
        const delivery = deliveryOf(pair);
        made.set(
          outcome,
          delivery && { ...delivery, reports: within(reportsFolder(pair.reports) ?? "", pair.reports.members) },
        );
      }
      return made.get(outcome);
    });
  }

  /** There is none while files are read, or if they could not be: the old verdict would be taken for theirs. */
  private get pair(): Pair | undefined {
    const { reports, delivery, plan } = this;
    return reports && this.errands.status.kind === "none" ? { reports, delivery, plan } : undefined;
  }

  /** Without a role, each folder or archive gets its role by what it holds. One may hold both. */
  give(given: Given, role?: Role): void {
    const reading = keep(given);
    reading.catch(() => {});
    void this.errands.run("Reading", async (engine) => {
      const parcels = await parcelsOf(await reading, engine);
      engine.goOn();
      const holdsReports = (parcel: Parcel): boolean => reportsFolder(parcel) !== undefined;
      const withReports = parcels.filter(holdsReports);
      const withPlans = parcels.filter((parcel) => parcel.plans.length > 0 || !holdsReports(parcel));
      // A delivery may hold older reports, beside those that were given on their own.
      const apart = withReports.filter((parcel) => !withPlans.includes(parcel));
      const reports = role ? (role === "reports" ? parcels : []) : apart.length > 0 ? apart : withReports;
      const deliveries = role ? (role === "delivery" ? parcels : []) : withPlans;
      if (reports.length > 1 || deliveries.length > 1) {
        const names = parcels.map(({ name }) => name).join(", ");
        throw new Error(`Give one folder of reports and one delivery. These are too many: ${names}.`);
      }
      const [delivery] = deliveries;
      const keepsReports = this.reports && this.reports !== this.delivery && reports[0] === delivery;
      if (reports[0] && !keepsReports) this.reports = reports[0];
      if (delivery) [this.delivery, this.plan] = [delivery, delivery.plans.length > 1 ? delivery.plans[0] : undefined];
    });
  }

  choosePlan(plan: string): void {
    this.plan = plan;
    this.errands.dismiss();
    this.around.changed();
  }
}
