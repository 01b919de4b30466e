package escapade.viewer;

/** What a button can ask of the explorer. Each has a key too. */
public enum Action {
  HOME,
  UNDO,
  REDO,
  AUTOPILOT,
  MINIBROT,
  JULIA,
  INSET,
  ANIMATOR,
  CYCLE,
  CYCLE_BACK,
  FULLSCREEN,
  QUIT
}
