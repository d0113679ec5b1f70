import { box, type Child, type Choice, folded, hint, visible } from "../dom.ts";
import type { Terms } from "../requests.ts";
import type { Delivery } from "./delivery.ts";
import { choiceField, dateField, group, longTextField, textField } from "./fields.ts";

/** What a certificate states and no record can tell. */
export function laboratoryForm(delivery: Delivery, terms: Terms): Child {
  const plan = delivery.plan.root;
  const [laboratory, customer, dates] = [plan.at("laboratory"), plan.at("customer"), plan.at("dates")];
  const ownSuites = [...delivery.files.keys()]
    .filter((path) => /\.ya?ml$/i.test(path) && path !== delivery.planName && path !== delivery.statementPath)
    .map((path): Choice => [path, visible(path)]);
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
    ),
    part(
      "The customer",
      textField(customer.at("name"), "Customer's name"),
      textField(plan.at("serial_number"), "Serial number of the tested item"),
      longTextField(customer.at("address"), "Customer's address"),
    ),
    part(
      "Dates",
      dateField(dates.at("received"), "Received"),
      dateField(dates.at("tested"), "Tested"),
      dateField(dates.at("issued"), "Issued"),
    ),
    part(
      "Who authorises the certificate",
      textField(plan.at("authorised_by").at("name"), "Name"),
      textField(plan.at("authorised_by").at("role"), "Role"),
    ),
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
