mustDeps: {elem: button, tech: js}
