naming: origin
levels: [blocks]
content: [views]
include: [c, 'a_*', 'icon*']
css: {properties: used}
styles: [main.css]
assets: [lib]
sass: {loadPaths: [lib]}
