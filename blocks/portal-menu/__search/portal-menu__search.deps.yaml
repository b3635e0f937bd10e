mustDeps: {elem: opener, tech: js}
