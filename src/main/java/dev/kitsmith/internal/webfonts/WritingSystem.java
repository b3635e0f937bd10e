package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.opentype.TextRuler;

/**
 * The scripts for which a fallback face is measured. Each sample is everyday prose, so that its
 * letters and their pairs are about as frequent as in real text. A change to one changes the widths
 * in {@link LocalFont}.
 */
enum WritingSystem {
  /** With the space, digits and punctuation, which the others share. */
  LATIN(
      "U+0-36F, U+1E00-1EFF, U+2000-20CF, U+2100-214F",
      """
      When the shop opened in the spring, most of our customers came from the streets nearby. They \
      asked for simple things, and we tried to have them ready by the next morning. Now people order \
      from all over the country, but the work has not changed very much. You can choose a size, pay \
      online and follow the parcel until it arrives. If anything is wrong with your delivery, just \
      write to us and we will find a quick solution. Each product is described in detail, with \
      information about its materials and the company that made it."""),
  CYRILLIC(
      "U+400-52F",
      """
      Когда весной открылся наш магазин большинство покупателей приходило с соседних улиц Они \
      спрашивали самые простые вещи и мы старались приготовить их к следующему утру Теперь заказы \
      поступают со всей страны но работа почти не изменилась Вы можете выбрать размер оплатить \
      товар на сайте и следить за посылкой до ее получения Если с доставкой что то не так напишите \
      нам и мы быстро найдем решение Для каждого изделия есть подробное описание в котором говорится \
      о материалах и о том кто это сделал"""),
  GREEK(
      "U+370-3FF, U+1F00-1FFF",
      """
      Όταν άνοιξε το κατάστημα την άνοιξη οι περισσότεροι πελάτες έρχονταν από τους γύρω δρόμους \
      Ζητούσαν απλά πράγματα και προσπαθούσαμε να τα έχουμε έτοιμα το επόμενο πρωί Τώρα οι \
      παραγγελίες φτάνουν από όλη τη χώρα αλλά η δουλειά δεν έχει αλλάξει πολύ Μπορείτε να διαλέξετε \
      μέγεθος να πληρώσετε και να παρακολουθείτε το δέμα μέχρι να φτάσει Αν κάτι δεν είναι σωστό \
      γράψτε μας και θα βρούμε γρήγορα μια λύση""");

  private final String unicodeRange;
  private final String sample;

  WritingSystem(String unicodeRange, String sample) {
    this.unicodeRange = unicodeRange;
    this.sample = sample;
  }

  String unicodeRange(boolean withSpaces) {
    return withSpaces && this != LATIN ? "U+20, U+A0, " + unicodeRange : unicodeRange;
  }

  /** The sample without its spaces, which a file for one script need not have. */
  String sample() {
    return sample.replace(" ", "");
  }

  /** The width in em of the sample's average word, without a space. */
  double wordWidth(TextRuler ruler) {
    String[] words = sample.split(" ", -1);
    double sum = 0;
    for (String word : words) {
      sum += ruler.width(word);
    }
    return sum / words.length;
  }
}
