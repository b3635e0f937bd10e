tag: nav
