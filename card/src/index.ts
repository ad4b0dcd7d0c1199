// Home Assistant replaces HTMLElement and the element registry as it starts, and loses elements
// that were declared before then. So nothing that imports Lit may run until it has.
customElements.whenDefined("home-assistant").then(() => import("./register"));
