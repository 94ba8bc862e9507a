import { button, paragraph } from "../common/controls.js";
import { openForm } from "../common/dialog.js";
import { el, setChildren } from "../common/dom.js";
import { counted, grouped } from "../common/format.js";
import { outcomesChart } from "./outcomes-chart.js";
import { feedPages, PagedList } from "./paged-list.js";
import { emptyState, Outcome, pageHeading, section } from "./parts.js";
import { deskLink, noteRoute } from "./routes.js";
import { refusalRow, tenantFileRow, webhookRow } from "./rows.js";
import { Tabs } from "./tabs.js";

const DAYS = 14;
/** Where the server stops counting. */
const HIGHEST_COUNT = 10_000;

/** What can need attention. `name` is its count's in the summary. */
const CONCERNS = [
  {
    name: "mismatch",
    label: "Mismatches",
    advice: "These were read, but do not add up to their own totals.",
    feed: ["files", { reconciliation_status: "mismatch" }, tenantFileRow],
  },
  {
    name: "password_required",
    label: "Locked",
    advice: "No stored password opens these.",
    feed: ["files", { parse_status: "password_required" }, tenantFileRow],
  },
  {
    name: "failed",
    label: "Failed",
    advice: "These PDFs could not be read.",
    feed: ["files", { parse_status: "failed" }, tenantFileRow],
  },
  {
    name: "rejected",
    label: "Refused mail",
    advice: `Mail that was turned away. The count is of the last ${DAYS} days.`,
    feed: ["events", { type: "rejected" }, refusalRow],
  },
  {
    name: "retrying",
    label: "Webhooks retrying",
    advice: "Your backend has not taken these yet. casmail tries again by itself.",
    feed: ["events", { outcome: "retrying", unresolved: true }, webhookRow],
  },
  {
    name: "gave_up",
    label: "Webhooks given up",
    advice: "Your backend never took these. Replay them once it is mended.",
    feed: ["events", { outcome: "gave_up", unresolved: true }, webhookRow],
  },
];

/** The first view: what needs attention across the tenant, and how the last days went. */
export class Desk {
  refreshMs = 15_000;
  #api;
  #concerns;
  #tabs;
  #chosen;
  #days = "";
  #outcome = new Outcome();
  #chart = el("div", { class: "chart-box" });
  #replayButton = button("Replay all", () => this.#askToReplay());
  #welcome;

  constructor(api, chosenName, create) {
    this.#api = api;
    this.#concerns = CONCERNS.map((concern) => this.#concernView(concern));
    this.#tabs = new Tabs("Concerns", this.#concerns, (concern) => {
      this.#chosen = concern;
      noteRoute(deskLink(concern.name));
      this.#outcome.attempt(() => concern.list.load());
    });
    this.#chosen = this.#concerns.find((concern) => concern.name === chosenName);
    this.#replayButton.hidden = true;
    this.#welcome = welcome(create);
    const panels = el("div", { class: "card flush" }, this.#concerns.map((concern) => concern.panel));
    const board = el("div", { class: "board" }, panels, section(`Last ${DAYS} days`, this.#chart));
    const parts = [this.#welcome, this.#tabs.bar, this.#outcome.element, board];
    this.element = el("div", { class: "stack desk" }, pageHeading("Needs attention"), parts);
  }

  async refresh() {
    const [{ attention, days }, addresses] = await Promise.all([this.#api.summary(DAYS), this.#api.listAddresses({ limit: 1 })]);
    this.#welcome.hidden = Number(addresses.total) > 0;
    for (const concern of this.#concerns) {
      concern.count = Number(attention[concern.name]);
      concern.counter.textContent = grouped(attention[concern.name]) + (concern.count >= HIGHEST_COUNT ? "+" : "");
      concern.tab.classList.toggle("has-some", concern.count > 0);
    }
    this.#replayButton.hidden = Number(attention.gave_up) === 0;
    if (JSON.stringify(days) !== this.#days) {
      this.#days = JSON.stringify(days);
      setChildren(this.#chart, outcomesChart(days, DAYS));
    }
    this.#chosen ??= this.#concerns.find((concern) => concern.count > 0) ?? this.#concerns[0];
    this.#tabs.select(this.#chosen);
    await this.#chosen.list.refresh();
  }

  #concernView({ name, label, advice, feed: [feedName, filter, rowOf] }) {
    const counter = el("strong", {}, "…");
    const nothing = emptyState("check", el("strong", {}, "Nothing here"), "There is nothing of this kind to look into.");
    const list = new PagedList(feedPages(this.#api, feedName, filter), rowOf, nothing);
    const title = el("div", {}, el("h2", {}, label), el("small", {}, advice));
    const heading = el("div", { class: "card-heading" }, title, name === "gave_up" && this.#replayButton);
    const tab = el("button", { class: `tile outcome-${name}` }, el("span", {}, label), counter);
    return { name, counter, list, tab, panel: el("div", {}, heading, list.element) };
  }

  #askToReplay() {
    const submit = async () => {
      const { replayed } = await this.#api.replayAll();
      this.#outcome.show("good", `${counted(replayed, "webhook")} queued again`);
      await this.refresh();
    };
    const fields = [paragraph("Each webhook that was given up is sent to its address’s callback URL again, under a new id.")];
    openForm(`Replay ${counted(this.#chosen.count, "webhook")}?`, { fields, submitLabel: "Replay", submit });
  }
}

function welcome(create) {
  const advice = "No addresses yet. Each takes one investor’s forwarded statements. Create one, and send it a sample.";
  const action = button("Create an address", create, "primary");
  return el("div", { class: "card", hidden: true }, emptyState("mail", el("h2", {}, "Statements in, holdings out"), advice, action));
}
