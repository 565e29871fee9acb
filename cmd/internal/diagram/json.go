package diagram

import (
	"bufio"
	"encoding/json"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/gkat"
)

type automatonJSON struct {
	Start  int         `json:"start"`
	States []stateJSON `json:"states"`
}

type stateJSON struct {
	ID          int              `json:"id"`
	Accept      string           `json:"accept"`
	Transitions []transitionJSON `json:"transitions"`
}

type transitionJSON struct {
	Guard  string `json:"guard"`
	Action string `json:"action"`
	To     int    `json:"to"`
}

// WriteJSON writes one object on one line. Conditions are in the while-language.
func WriteJSON(w *bufio.Writer, a *gkat.Automaton) error {
	states := make([]stateJSON, len(a.States))
	for id, s := range a.States {
		states[id] = stateJSON{id, frontend.PrintTest(s.Accept), make([]transitionJSON, len(s.Transitions))}
		for i, t := range s.Transitions {
			states[id].Transitions[i] = transitionJSON{frontend.PrintTest(t.Guard), t.Action.String(), t.To}
		}
	}
	enc := json.NewEncoder(w)
	enc.SetEscapeHTML(false)
	return enc.Encode(automatonJSON{States: states})
}
