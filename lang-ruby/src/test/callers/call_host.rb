require "plain"
require "host"

same peek(Plain.total_address), 3
fails(TypeError, "no int") { peek(Plain::Cell.new) }
