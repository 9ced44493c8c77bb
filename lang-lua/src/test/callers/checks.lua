local checks = {}

function checks.same(actual, expected)
  if actual ~= expected then error(("%s is not %s"):format(tostring(actual), tostring(expected)), 2) end
end

function checks.fails(text, call, ...)
  local ok, message = pcall(call, ...)
  if ok or not message:find(text, 1, true) then
    error(("expected an error with '%s', got %s"):format(text, ok and "none" or message), 2)
  end
end

-- An object that a finaliser lets go of needs another cycle.
function checks.collect()
  for _ = 1, 4 do collectgarbage() end
end

return checks
