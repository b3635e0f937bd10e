naming: origin
levels: [blocks]
content: [views]
include: [c, 'a_*', 'icon*']
css: {properties: used}
