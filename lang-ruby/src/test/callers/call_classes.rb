require "classes"
require "tempfile"
include Outer::Classes

same MAXCOINS, 99
bag = MoneyBag.new(1) { |made| made.amount = 2 }
same [bag.coin_count, bag.size, bag.call(3), bag.(3, 1)], [2, 2, 6, 7]
same [(bag + bag).to_s, "#{-bag}"], %w[4c -2c]
same MoneyBag.from_notes(1.5).coin_count, 150
same bag.between?(MoneyBag.new(1), MoneyBag.new(3)), true
same [true, 1, 1.5, bag, nil].map { |value| MoneyBag.kind_of(value) }, %w[bool number number bag bag]
fails(ArgumentError, "prototypes") { MoneyBag.kind_of("") }

same Marked.superclass, RuntimeError
same fails(Overdrawn) { withdraw(5) }.by, 5
fails(RuntimeError, "-3") { withdraw(-3) }
same [reversed("é😀"), reversed("éa".encode("ISO-8859-1"))], %w[😀é aé]
same MoneyBag.new(1).to_s.encoding, Encoding::UTF_8
same squared(Complex(1, 2)), Complex(-3.0, 4.0)

class Odd < Rule
  def allows?(number) number.odd? end
  def call(number) super + 10 end
  def safely; raise "unsafe" end
  def hidden; super + 2 end
end
judge = Judge.new
apart { judge.adopt(Odd.new) }
collect
same [judge.rule.class, judge.ask(3), judge.rule.hidden_twice], [Odd, 13, 6]
strict = Class.new(Rule) do
  def allows(_) true end
  def __call__(_) raise IOError end
end
fails(IOError) { Judge.new.tap { |other| other.adopt(strict.new) }.ask(1) }
fails(NoMethodError, "protected") { Rule.new.hidden }
Tempfile.create do |log|
  saved = $stderr.dup
  $stderr.reopen(log)
  same judge.ask(2), 1
  $stderr.reopen(saved)
  same File.read(log.path), "error in Rule#safely, which must not throw: #<RuntimeError: unsafe>\n"
end

parks = []
apart do
  parks << Park.new
  parks[0].admit(Animal.new.tap { |animal| animal.instance_variable_set(:@name, "Rex") })
end
collect
apart { same parks[0].visitor.instance_variable_get(:@name), "Rex" }
parks.clear
collect
same Outer::Classes.animals, 0

animal = Animal.new
apart { Zoo.new.adopt(animal) }
collect
same Outer::Classes.animals, 0
fails(ObjectPreviouslyDeleted, "already released") { animal.legs }
