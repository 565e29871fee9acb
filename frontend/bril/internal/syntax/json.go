package syntax

// A jsonReader reads the JSON form. Keys come in any order, unknown ones are
// skipped, and null stands for an absent value.
type jsonReader struct {
	jsonScanner
	b     *builder
	draft draft
}

func readJSON(b *builder, src string) {
	r := &jsonReader{jsonScanner: jsonScanner{cursor{src: src, line: 1}}, b: b}
	pos := r.start()
	var hasFunctions bool
	for ok := r.open('{', '}', `an object with the key "functions"`); ok; ok = r.more('}') {
		switch key := r.key(); {
		case r.word("null"):
		case key == "functions":
			r.once(key, &hasFunctions)
			for ok := r.open('[', ']', "a list of functions"); ok; ok = r.more(']') {
				r.function()
			}
		case key == "imports" || key == "structs":
			if r.open('[', ']', "a list") {
				fail(r.start(), "%q belongs to the %s", key, unsupported(key[:len(key)-1]))
			}
		default:
			r.skip(0)
		}
	}
	if r.peek(); r.at < len(src) {
		r.expected("the end of the file after the program")
	}
	if !hasFunctions {
		fail(pos, `a Bril program needs the key "functions"`)
	}
}

func (r *jsonReader) once(key string, seen *bool) {
	if *seen {
		fail(r.start(), "the key %q is given twice", key)
	}
	*seen = true
}

func (r *jsonReader) function() {
	pos := r.start()
	r.b.beginFunction(pos)
	var (
		name                        string
		result                      Type
		hasName, hasArgs, hasInstrs bool
	)
	for ok := r.open('{', '}', "a function, which is an object"); ok; ok = r.more('}') {
		switch key := r.key(); {
		case r.word("null"):
		case key == "name":
			name, hasName = r.string("a name in double quotes"), true
		case key == "type":
			result = r.typ(0)
		case key == "args":
			r.once(key, &hasArgs)
			for ok := r.open('[', ']', "a list of parameters"); ok; ok = r.more(']') {
				r.parameter()
			}
		case key == "instrs":
			r.once(key, &hasInstrs)
			for ok := r.open('[', ']', "a list of instructions"); ok; ok = r.more(']') {
				r.instruction()
			}
		default:
			r.skip(0)
		}
	}
	if !hasName || !hasInstrs {
		fail(pos, `a function needs the keys "name" and "instrs"`)
	}
	r.b.endFunction(name, result)
}

func (r *jsonReader) parameter() {
	pos := r.start()
	var (
		name    string
		hasName bool
		t       Type
	)
	for ok := r.open('{', '}', "a parameter, which is an object"); ok; ok = r.more('}') {
		switch r.key() {
		case "name":
			name, hasName = r.string("a name in double quotes"), true
		case "type":
			t = r.typ(0)
		default:
			r.skip(0)
		}
	}
	if !hasName || t == Void {
		fail(pos, `a parameter needs the keys "name" and "type"`)
	}
	r.b.parameter(name, t, pos)
}

func (r *jsonReader) typ(depth int) Type {
	pos := r.start()
	if r.peek() == '"' {
		return baseType(r.string(""), pos)
	}
	if r.open('{', '}', "a type") {
		checkWrapper(r.key(), depth, pos)
		if t := r.typ(depth + 1); !r.more('}') {
			return t.Ptr()
		}
	}
	fail(pos, `a pointer type has the one key "ptr"`)
	return Void
}

func (r *jsonReader) instruction() {
	d := &r.draft
	d.reset(r.start())
	var (
		label           string
		hasOp, hasLabel bool
	)
	for ok := r.open('{', '}', "an instruction, which is an object"); ok; ok = r.more('}') {
		key := r.key()
		if r.word("null") {
			continue
		}
		switch key {
		case "op":
			d.op, hasOp = r.string("an operation in double quotes"), true
		case "label":
			label, hasLabel = r.string("a name in double quotes"), true
		case "dest":
			d.dest, d.hasDest = r.string("a name in double quotes"), true
		case "type":
			d.typ = r.typ(0)
		case "args":
			d.args = r.names(d.args[:0])
		case "labels":
			d.labels = r.names(d.labels[:0])
		case "funcs":
			d.funcs = r.names(d.funcs[:0])
		case "value":
			d.value = r.scalar()
		default:
			r.skip(0)
		}
	}
	switch {
	case hasOp:
		r.b.instruction(d)
	case hasLabel:
		r.b.label(label, d.pos)
	default:
		fail(d.pos, `an instruction needs the key "op" or "label"`)
	}
}

func (r *jsonReader) names(list []string) []string {
	for ok := r.open('[', ']', "a list of names"); ok; ok = r.more(']') {
		list = append(list, r.string("a name in double quotes"))
	}
	return list
}
