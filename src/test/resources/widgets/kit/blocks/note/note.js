// Draws lines, and tells how wide each was at that moment.
const noteRoot = document.querySelector('.note');

globalThis.notes = {
  add(text, drawn) {
    const line = noteRoot.appendChild(document.createElement('div'));
    line.className = 'note__line font_light_13';
    line.innerHTML = '<i class="badge glyph glyph_name_dot"></i>';
    line.append(`«${text}»`);
    drawn?.(line.offsetWidth);
  },
  fail() {
    throw new Error('this call fails');
  },
};
