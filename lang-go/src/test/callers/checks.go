package main

import (
	"fmt"
	"strings"
)

func same[T comparable](expected, actual T) {
	if expected != actual {
		panic(fmt.Sprintf("expected %v, got %v", expected, actual))
	}
}

func recovered(action func()) (value any) {
	defer func() { value = recover() }()
	action()
	return nil
}

func fails(text string, action func()) {
	value := recovered(action)
	if value == nil || !strings.Contains(fmt.Sprint(value), text) {
		panic(fmt.Sprintf("expected a panic with %q, got %v", text, value))
	}
}
