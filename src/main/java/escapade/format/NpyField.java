package escapade.format;

/** Which number of each pixel a .npy file holds. Both are -1 inside the set. */
public enum NpyField {
  COUNT,
  SMOOTH
}
