import { button, form } from "./controls.js";
import { el, uniqueId } from "./dom.js";

/** A modal dialog. `content` is given a function that closes it. */
export function openDialog(title, content, kind = "") {
  const heading = el("h2", { id: uniqueId() }, title);
  const dialog = el("dialog", { class: `stack ${kind}`, "aria-labelledby": heading.id, onclose: () => dialog.remove() });
  dialog.append(heading, content(() => dialog.close()));
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** A modal form that closes once `submit` succeeds. A destructive one without a field to fill starts on its way out. */
export function openForm(title, { fields, submitLabel, cancelLabel = "Cancel", submit, isDestructive = false }) {
  const content = (close) => {
    const submitAndClose = async () => {
      await submit();
      close();
    };
    return form({ fields, submitLabel, otherButtons: [button(cancelLabel, close)], submit: submitAndClose });
  };
  const dialog = openDialog(title, content, isDestructive ? "destructive" : "");
  if (isDestructive) {
    // Not by autofocus, which a browser ignores in another origin's frame.
    dialog.querySelector("input, button[type=button]").focus();
  }
}
