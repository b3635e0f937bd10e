content: [site]
css: {properties: used}
themes:
  dark: {selector: "[data-theme=dark]"}
