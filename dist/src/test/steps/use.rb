require "steps"
[1, -1, "x"].each { |argument| Steps.attempt(argument) rescue nil }
puts Steps.summary
