shouldDeps: [badge, font_light_13, glyph, glyph_name_dot]
