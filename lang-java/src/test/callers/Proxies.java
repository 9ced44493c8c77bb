import java.io.IOException;
import zoo.Animal;
import zoo.Gate;
import zoo.Otter;
import zoo.Pet;
import zoo.Swimmer;
import zoo.animals;
import zoo.keepers;
import zoo.wild.Fox;

public class Proxies {
  public static void main(String[] arguments) {
    System.loadLibrary("animals");
    System.loadLibrary("keepers");
    Otter otter = new Otter();
    Swimmer swimmer = otter;
    Checks.same(2, swimmer.depth());
    Checks.same(2, animals.dive(otter));
    Checks.same("OTTER", otter.shout());
    Checks.same(Animal.Tag.Colour.BLUE, new Fox().getTag().getColour());
    Checks.same(1, animals.weigh(otter));

    Checks.same(true, AutoCloseable.class.isAssignableFrom(Pet.class));
    Checks.same(false, AutoCloseable.class.isAssignableFrom(Gate.class));
    Checks.same(1, new Gate().close());
    Checks.fails(IOException.class, "locked", new Gate()::open);

    Checks.same(3, new zoo.Bowl().level());

    Pet pet =
        new Pet() {
          @Override
          public String name() {
            return "tame " + super.name();
          }
        };
    Checks.same("tame animal", keepers.call(pet));
  }
}
