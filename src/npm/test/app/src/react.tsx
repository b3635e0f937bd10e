import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'virtual:kitsmith/styles.css';
import { iconHref } from 'virtual:kitsmith/icons';
import tokens, { colorBrand } from 'virtual:kitsmith/tokens';

function App() {
  const [text, setText] = useState('');
  return (
    <>
      <h1 style={{ color: colorBrand }}>Shop</h1>
      <p style={{ color: tokens['color.note'] }}>A note</p>
      <svg width={48} height={48}><use href={iconHref('star')} /></svg>
      <i className="glyph glyph_name_star" />
      <i className="icon icon_name_dot" />
      <input value={text} onChange={(event) => setText(event.target.value)} />
    </>
  );
}

createRoot(document.querySelector('#app')!).render(<App />);
