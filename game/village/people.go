package village

import (
	"slices"

	"github.com/babblebrook/babblebrook/codec"
)

// Origin is how someone came to the village.
type Origin int

// The origins. Strangers and children alike arrive knowing only the old tongue.
const (
	Founder Origin = iota
	Stranger
	Child
)

// chiefID is the villager who issues the codebooks under [codec.Dictator].
const chiefID = 0

type person struct {
	mind        *codec.Villager
	home        *hamlet
	id          int
	circleIndex int // in home.circle
	hamlet      int
	origin      Origin
	arrived     int64
}

// Person describes a villager.
type Person struct {
	ID      int // founders count from 0, and no id is used twice
	Hamlet  int
	Origin  Origin
	Arrived int64 // the rounds played before they came
	// Chief marks villager 0, who has a part to play only under [codec.Dictator].
	Chief    bool
	Crier    bool
	Progress codec.Progress
}

// People lists the villagers. A child takes the place in the list of the elder it
// replaces. The next call overwrites the slice.
func (v *Village) People() []Person {
	v.views.people = v.views.people[:0]
	for i := range v.people {
		p := &v.people[i]
		v.views.people = append(v.views.people, Person{
			ID:       p.id,
			Hamlet:   p.hamlet,
			Origin:   p.origin,
			Arrived:  p.arrived,
			Chief:    p.id == chiefID,
			Crier:    v.crier.percent > 0 && v.crier.index == i,
			Progress: p.mind.Progress(),
		})
	}
	return v.views.people
}

// indexOf finds a villager in v.people, or returns -1.
func (v *Village) indexOf(id int) int {
	return slices.IndexFunc(v.people, func(p person) bool { return p.id == id })
}

func (v *Village) newPerson(hamlet int, origin Origin) person {
	id := v.nextID
	v.nextID++
	return person{
		mind:    v.language.NewVillager(id),
		home:    &v.hamlets[hamlet],
		id:      id,
		hamlet:  hamlet,
		origin:  origin,
		arrived: v.rounds,
	}
}

// addPeople adds count people, each to the hamlet that where names.
func (v *Village) addPeople(count int, origin Origin, where func() int) {
	for range count {
		p := v.newPerson(where(), origin)
		p.home.size++
		v.people = append(v.people, p)
	}
	v.rebuildCircles()
}

func (v *Village) smallestHamlet() int {
	smallest := 0
	for h := range v.hamlets {
		if v.hamlets[h].size < v.hamlets[smallest].size {
			smallest = h
		}
	}
	return smallest
}

// eldest returns the index of whoever has been here longest. The chief is the last of
// the founders to go.
func (v *Village) eldest() int {
	age := func(index int) int {
		if id := v.people[index].id; id != chiefID {
			return 2 * id
		}
		return 2*v.config.Players - 1
	}
	eldest := 0
	for index := range v.people {
		if age(index) < age(eldest) {
			eldest = index
		}
	}
	return eldest
}

// replaceWithChild puts a child in someone's place, and in their post if they were the crier.
func (v *Village) replaceWithChild(index int) {
	p := &v.people[index]
	v.releaseMemory(p)
	circleIndex := p.circleIndex
	*p = v.newPerson(p.hamlet, Child)
	p.circleIndex = circleIndex
}

// releaseMemory frees what others keep about someone who leaves. It would otherwise
// grow with every generation.
func (v *Village) releaseMemory(p *person) {
	p.mind.Leave()
	for i := range v.people {
		v.people[i].mind.Part(p.id)
	}
}

// removePerson sends someone away. A child takes their place only if their hamlet would
// otherwise have one person left, or a graph an empty seat.
func (v *Village) removePerson(index int) {
	if v.people[index].home.size <= 2 || v.config.Graph != nil {
		v.replaceWithChild(index)
		return
	}
	v.releaseMemory(&v.people[index])
	v.people = slices.Delete(v.people, index, index+1)
	if v.crier.index > index {
		v.crier.index--
	}
	v.rebuildCircles()
}
