/** A team's page: it asks for the team's token, and then shows the team's desk. */
import { asTeam, contests, Refusal, teamToken } from "../api.js";
import { fill } from "../ui/dom.js";
import { field, fields, form, submit } from "../ui/forms.js";
import { panel, stack } from "../ui/layout.js";
import { notice } from "../ui/states.js";
import { tokenInput } from "../ui/token.js";
import { desk } from "./desk.js";
import { contestFrame } from "./frame.js";

/** @type {View} */
export async function missionsView({ id, signal }) {
  const contest = await contests.get(id, signal);
  const token = teamToken(id);
  const place = stack();
  let session = new AbortController();

  /** @param {string} bearer */
  async function signIn(bearer) {
    session = new AbortController();
    const open = AbortSignal.any([signal, session.signal]);
    fill(place, await desk(contest, asTeam(id, bearer, open), open, signOut));
    token.set(bearer);
  }
  /** @param {string} [cause] */
  function signOut(cause) {
    session.abort();
    token.set("");
    const input = tokenInput(true);
    const sheet = form(() => signIn(input.value.trim()), fields(field("Team's token", input), submit("Sign in")));
    const note = "the organiser issues it; this tab keeps it until it is closed";
    fill(place, panel({ title: "Sign in with the team's token", note }, cause && notice("bad", cause), sheet));
  }

  if (token.get()) {
    await signIn(token.get()).catch((error) => {
      if (!(error instanceof Refusal && error.isOfToken)) throw error;
      signOut(error.message);
    });
  } else signOut();
  return [contestFrame(contest, "/missions", signal), place];
}
