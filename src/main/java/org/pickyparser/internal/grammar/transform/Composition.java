package org.pickyparser.internal.grammar.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pickyparser.tree.Tree;

/** Transforms that are applied one after another: the paper's A∘B. */
record Composition(List<Transform> steps) implements Transform {
  static Composition of(String names) {
    List<Transform> steps = new ArrayList<>();
    if (!names.isBlank() && !names.strip().equalsIgnoreCase("none")) {
      for (String name : names.split(",", -1)) {
        Transform step = named(name.strip());
        requirePossible(step, name.strip(), steps);
        steps.add(step);
      }
    }
    return new Composition(List.copyOf(steps));
  }

  private static Transform named(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "LB" -> new LeftBinarisation();
      case "RB2" -> new RightBinarisation(2, false);
      case "RB1", "RB" -> new RightBinarisation(1, false);
      case "RB0" -> new RightBinarisation(0, false);
      case "RBM" -> new RightBinarisation(0, true);
      case "LC" -> new LeftCornerTransform();
      case "ANN" -> new Announcement();
      case "PA" -> new ParentAnnotation();
      case "LCA" -> new LeftCornerAnnotation();
      default ->
          throw new IllegalArgumentException(
              "Unknown transform '" + name + "'; use LB, RB2, RB1, RB0, RBM, LC, ANN, PA or LCA");
    };
  }

  private static void requirePossible(Transform step, String name, List<Transform> before) {
    if (before.stream().anyMatch(earlier -> earlier.getClass() == step.getClass())) {
      throw new IllegalArgumentException(
          "The transform " + name + " cannot follow another of its kind");
    }
    int count = before.size();
    boolean afterBinarisedLeftCorner =
        count >= 2
            && before.get(count - 2) instanceof LeftCornerTransform
            && before.get(count - 1) instanceof RightBinarisation;
    if (step instanceof Announcement && !afterBinarisedLeftCorner) {
      throw new IllegalArgumentException("The transform ANN must come straight after LC,RB");
    }
  }

  @Override
  public Tree apply(Tree root) {
    Tree tree = root;
    for (Transform step : steps) {
      tree = step.apply(tree);
    }
    return tree;
  }

  @Override
  public Tree invert(Tree root) {
    Tree tree = root;
    for (int i = steps.size() - 1; i >= 0; i--) {
      tree = steps.get(i).invert(tree);
    }
    return tree;
  }
}
