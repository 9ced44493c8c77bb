proc same {actual expected} {
  if {$actual ne $expected} { error "expected '$expected', got '$actual'" }
}

# The script must raise an error whose message has the text, and that has the code if one is given.
proc fails {text script {code ""}} {
  if {![catch {uplevel 1 $script} message options]} { error "no error from: $script" }
  if {[string first $text $message] < 0} { error "expected '$text' in '$message'" }
  if {$code ne ""} { same [dict get $options -errorcode] $code }
}

set smile [encoding convertfrom utf-8 \xF0\x9F\x98\x80]
