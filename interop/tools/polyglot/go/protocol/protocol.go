// Package protocol is the Go side of driver.mjs, and what the drivers have in common.
package protocol

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"reflect"
	"regexp"
	"strings"
)

// Call is the Invocation of check.mjs.
type Call struct {
	Folder, URL, ID, MediaType string
	Path                       []json.RawMessage
	Parameters                 map[string]json.RawMessage
	Body                       json.RawMessage
	Headers                    map[string]string
	IsRaw                      bool
}

// RoundTrip adds the call's headers to a request, and sends it.
func (call Call) RoundTrip(request *http.Request) (*http.Response, error) {
	for name, value := range call.Headers {
		request.Header.Set(name, value)
	}
	return http.DefaultTransport.RoundTrip(request)
}

// AnswerWith answers each request with the result of act, or with the reason why it panicked.
func AnswerWith[Request any](act func(Request) any) {
	answer := func(request Request) (line map[string]any) {
		defer func() {
			if reason := recover(); reason != nil {
				line = map[string]any{"error": fmt.Sprint(reason)}
			}
		}()
		return map[string]any{"result": json.RawMessage(Must(json.Marshal(act(request))))}
	}
	for requests := json.NewDecoder(os.Stdin); requests.More(); {
		var request Request
		Check(requests.Decode(&request))
		Check(json.NewEncoder(os.Stdout).Encode(answer(request)))
	}
}

// Check panics if it is given an error.
func Check(err any) {
	if err != nil {
		panic(err)
	}
}

// Must gives the value, or panics with the error.
func Must[T any](value T, err error) T {
	Check(err)
	return value
}

var punctuation = regexp.MustCompile("[^a-z0-9]")

// Plain is a name without what generators change about it.
func Plain(name string) string {
	return punctuation.ReplaceAllString(strings.ToLower(name), "")
}

// Method gives the first of the wanted methods that the holder has.
func Method(holder reflect.Value, wanted ...string) reflect.Value {
	for _, name := range wanted {
		for index := range holder.NumMethod() {
			if Plain(holder.Type().Method(index).Name) == Plain(name) {
				return holder.Method(index)
			}
		}
	}
	panic("no method is named " + wanted[0])
}

// Apply calls a generated function, and gives its first result.
func Apply(function any, values ...any) reflect.Value {
	var arguments []reflect.Value
	for _, value := range values {
		arguments = append(arguments, reflect.ValueOf(value))
	}
	return reflect.ValueOf(function).Call(arguments)[0]
}

// Typed reads JSON as a value of a generated type.
func Typed(text json.RawMessage, kind reflect.Type) reflect.Value {
	value := reflect.New(kind)
	Check(json.Unmarshal(text, value.Interface()))
	return value.Elem()
}
