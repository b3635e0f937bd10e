mustDeps: {elem: item, tech: js}
