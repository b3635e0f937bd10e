function press() {}
