package wrapper

import (
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// NoticeMark is the invisible left-to-right mark with which an iPhone starts what
// no person wrote, in every language. The text must keep it after a speaker's name.
const NoticeMark = '\u200E'

// notice matches the messages that programs write without a mark or angle brackets.
var notice = compile(`(?i)^(?:null` +
	`|(?:\S+ ){1,2}(?:omitted|weggelassen|omitid[oa]|omise?|absente?|ocultad[oa]|omess[oa]|weggelaten)` +
	`|.*\.\w{3,4} \([^()]{4,30}\)` + // IMG-0001.jpg (file attached)
	`|this message was deleted|you deleted this message|missed (?:voice|video) call` +
	`|diese nachricht wurde gelöscht|du hast diese nachricht gelöscht|verpasster (?:sprach|video)anruf` +
	`|se eliminó este mensaje|eliminaste este mensaje|(?:video)?llamada perdida` +
	`|ce message a été supprimé|vous avez supprimé ce message|appel (?:vocal|vidéo) manqué` +
	`|mensagem apagada|es[st]a mensagem foi apagada|você apagou es[st]a mensagem|chamada de (?:voz|vídeo) perdida` +
	`|(?:reacted|replying) to ".*|.* (?:started|stopped) transcription` +
	`|\[[^\]]{1,60}\]|\{(?:attachments|reactions|embed|stickers)\})\.?$`)

// dropNotices returns a chat's message without what the program put in it.
func dropNotices(job *extract.Job, message string) string {
	const longest = 120
	if strings.HasPrefix(message, string(NoticeMark)) || len(message) < longest && notice.matches(message) {
		job.Omit(extract.Notices, strings.TrimPrefix(message, string(NoticeMark)))
		return ""
	}
	// <Media omitted> and <This message was edited> end a message, unlike "<3 you ->".
	return dropSpans(job, message, "<", ">", extract.Notices, func(span string) bool {
		return span[1] > '@' && strings.HasSuffix(message, span)
	})
}
