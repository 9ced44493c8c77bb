require "m"

def with(make, alive)
  before = M.live_parts
  kept = []
  apart { kept << make.call }
  collect
  same M.live_parts - before, alive
  apart { same kept[0].id, 7 } if alive > 0
  kept.clear
  collect
  same M.live_parts, before
end

with(-> { M::Machine.new.part }, 1)
with(-> { M::Machine.new.main_part }, 1)
with(-> { M::Machine.new.loose }, 0)
with(-> { M.make_part(7) }, 1)
with(-> { M::Parts.new(3).front }, 3)
# What [] gives is a copy, so it needs no vector.
with(-> { M::Parts.new(3)[2] }, 1)

part = M.make_part(3)
same M.consume(part), 3
same M.live_parts, 0
fails(ObjectPreviouslyDeleted) { part.id }
fails(ObjectPreviouslyDeleted) { M::Part.new(part) }
fails(RuntimeError, "cannot release ownership") { M.consume(part) }
fails(RuntimeError, "cannot release ownership") { M.consume(M::Machine.new.part) }

token = M.make_token(5)
same M.spend(token), 5
same token.value, -1
