import type { Certifying } from "../../state/certifying.ts";
import { fromPlan, statementPath } from "../../state/delivery.ts";
import type { Terms } from "../../state/engine.ts";
import { isYaml } from "../../state/files.ts";
import { isMapping } from "../../state/tree.ts";
import { box, button, type Child, type Choice, folded, hint, visible } from "../dom.ts";
import { choiceField, dateField, group, linesField, longTextField, textField } from "./fields.ts";

function acceptedDoubts(state: Certifying): Child {
  const accepted = state.plan.at("accept_doubts");
  const tree = accepted.get();
  const rows = Object.keys(isMapping(tree) ? tree : {}).map((id) =>
    box(
      "",
      longTextField(accepted.at(id), `Reason for accepting ${visible(id)}`),
      button("Do not accept it", () => state.remove("Your reason will be removed.", accepted.at(id)), "quiet"),
    ),
  );
  return rows.length > 0 && group("Accepted doubts", box("columns", rows));
}

/** What a certificate states and no record can tell. */
export function laboratoryForm(state: Certifying, terms: Terms): Child {
  const { plan, delivery } = state;
  const [laboratory, customer, dates] = [plan.at("laboratory"), plan.at("customer"), plan.at("dates")];
  const ownSuites = [...delivery.files.keys()]
    .filter((path) => isYaml(path) && path !== delivery.planPath && path !== statementPath(delivery))
    .map((path): Choice => [fromPlan(delivery, path), visible(path)]);
  const part = (title: string, ...fields: Child[]): HTMLElement => group(title, box("columns", fields));
  return [
    hint("Only the laboratory's name is required. The certificate shows which other details are not filled in."),
    part(
      "The laboratory",
      textField(laboratory.at("name"), "Laboratory's name"),
      textField(laboratory.at("tester"), "Tester"),
      textField(laboratory.at("reference"), "Your reference for this test"),
      textField(laboratory.at("place"), "Place of testing"),
      longTextField(laboratory.at("address"), "Laboratory's address"),
      longTextField(plan.at("accreditation"), "Accreditation", "Your own words, which the certificate prints."),
      linesField(plan.at("equipment"), "Equipment (one item to a line)"),
    ),
    part(
      "The customer",
      textField(customer.at("name"), "Customer's name"),
      textField(plan.at("serial_number"), "Serial number of the tested item"),
      longTextField(customer.at("address"), "Customer's address"),
    ),
    part(
      "Dates",
      dateField(dates.at("received"), "Received", "Write a date as in 2026-03-14."),
      dateField(dates.at("tested"), "Tested", "With no date, it is the day of the test run."),
      dateField(dates.at("issued"), "Issued", "You can also add this and the signer after the test, in step 5."),
    ),
    part(
      "Who authorises the certificate",
      textField(plan.at("authorised_by").at("name"), "Name"),
      textField(plan.at("authorised_by").at("role"), "Role"),
    ),
    part(
      "Remarks, and an earlier certificate",
      longTextField(plan.at("remarks"), "Remarks"),
      textField(plan.at("supersedes").at("id"), "Id of a certificate that this one replaces"),
      longTextField(plan.at("supersedes").at("reason"), "Why it is replaced"),
    ),
    acceptedDoubts(state),
    folded(
      "More settings",
      box(
        "columns",
        choiceField(plan.at("suite"), "Suite (the set of rules)", [
          ["", "default"],
          ...terms.suites.filter((name) => name !== "default"),
          ...ownSuites,
        ]),
        textField(
          plan.at("accept_unknown_wrappers"),
          "Reason for accepting unknown wrappers",
          "With no reason, records in such wrappers are inconclusive.",
        ),
      ),
    ),
  ];
}
