module.exports = {content: items.map(render)};
