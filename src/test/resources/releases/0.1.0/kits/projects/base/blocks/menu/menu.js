globalThis.menu = { draw() {} };
