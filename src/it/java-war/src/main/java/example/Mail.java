package example;

import example.ui.Tokens;

public class Mail {
  public static final String HEADING = "color: " + Tokens.COLOR_BRAND;
}
