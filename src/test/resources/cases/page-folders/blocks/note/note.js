window.note = 1;
