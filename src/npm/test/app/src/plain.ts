import 'virtual:kitsmith/styles.css';
import { iconHref } from 'virtual:kitsmith/icons';
import tokens, { colorBrand } from 'virtual:kitsmith/tokens';

document.querySelector('#app')!.innerHTML = `
  <h1 style="color: ${colorBrand}">Shop</h1>
  <p style="color: ${tokens['color.note']}">A note</p>
  <svg width="48" height="48"><use href="${iconHref('star')}"/></svg>
  <i class="glyph glyph_name_star"></i>
  <i class="icon icon_name_dot"></i>
  <input>`;
