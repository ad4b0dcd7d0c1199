/** The list of what the automations will do next. */
import { html, nothing, type TemplateResult } from "lit";
import type { DayData, Firing } from "./data";
import { stateWords } from "./firing-state";
import { briefTime, type Content, type Context, opener, unseen } from "./parts";

/** How many firings are listed. The server sends today's, and this many more. */
const LISTED = 4;

/** A word beside a name, which a tooltip and a screen reader explain. */
function tag(kind: string, word: string, why: string): TemplateResult {
  return html`<span class="tag ${kind}" title=${why}>${word}</span>${unseen(why)}`;
}

function row({ data, format }: Context<DayData>, firing: Firing): TemplateResult {
  const { edit_id, entity_id, limit, name, time } = firing;
  const words = stateWords(firing);
  const content = html`<i class="diamond"></i>
    <span class="what">
      <span class="name" dir="auto" title=${name}>${name}</span>
      ${words ? tag(words.begins ? "on" : "off", format.t(words.word), format.t(words.meaning)) : nothing}
      ${limit ? tag("limit", format.t("limited"), format.t(`limited_${limit}`)) : nothing}
    </span>
    <span class="when">${briefTime(format, time, data.date)}</span>`;
  if (edit_id === null) return opener("firing", entity_id, content);
  const page = `/config/automation/edit/${encodeURIComponent(edit_id)}`;
  return html`<a class="item" data-key="firing" href=${page}>${content}</a>`;
}

export function agenda(context: Context<DayData>): Content {
  const { data, format, now } = context;
  if (data.firings === undefined) return nothing;
  const next = data.firings?.filter(({ time }) => time > now).slice(0, LISTED);
  return html`<section class="list agenda">
    <h3 class="caption">${format.t("next_automations")}</h3>
    ${
      next?.length
        ? html`<ul>${next.map((firing) => html`<li>${row(context, firing)}</li>`)}</ul>`
        : html`<p>${format.t(next ? "no_firings" : "too_many_firings")}</p>`
    }
  </section>`;
}
