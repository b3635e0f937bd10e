/** Renders a shared BEMJSON case, and gives the outcome beside the expected one, in one form. */
function renderCase({ naming = { elem: '__', mod: '_', value: '_' }, templates = {}, bemjson, html = '' }) {
  const outline = (node) => {
    if (!(node instanceof Element)) {
      return JSON.stringify(node.nodeValue);
    }
    const attributes = [...node.attributes].map(({ name, value }) => `${name}=${JSON.stringify(value)}`).sort();
    const parent = node instanceof HTMLTemplateElement ? node.content : node;
    parent.normalize();
    return `${node.constructor.name} ${node.localName}[${attributes}](${[...parent.childNodes].map(outline)})`;
  };
  Object.assign(KITSMITH, { naming, templates });
  // In a document without a window, nothing that a case names is loaded or run.
  const inert = document.implementation.createHTMLDocument();
  const [actual, expected] = [inert.createElement('div'), inert.createElement('div')];
  expected.innerHTML = html;
  try {
    bemDom.append(actual, bemjson);
    return { actual: outline(actual), expected: outline(expected) };
  } catch (error) {
    return { error: error.message };
  }
}
