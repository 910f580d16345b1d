$PBExportHeader$n_dw2doc.sru
$PBExportComments$Converts a DataWindow or DataStore through "dw2doc serve"
forward
global type n_dw2doc from nonvisualobject
end type
end forward

global type n_dw2doc from nonvisualobject autoinstantiate
end type

type variables
public:
string is_url = "http://127.0.0.1:8320"
string is_token
long il_timeout = 120
// Members of the request's options, as JSON: '"locale": "de-DE", "args": {"year": 2024}'
string is_options

// Why of_convert returned -1
protectedwrite string is_error
// How many things the last document left out or changed
protectedwrite long il_warnings

private:
constant string BOUNDARY = "dw2doc-7f3a91c4e6b25d08"
blob iblb_form
end variables

forward prototypes
public function integer of_convert (powerobject adw, string as_path)
public function integer of_attach (string as_path)
public function integer of_template (string as_path)
private function boolean of_add_report (powerobject adw, string as_path)
private function boolean of_add_children (powerobject adw)
private function integer of_add_file (string as_field, string as_path)
private subroutine of_add_text (string as_field, string as_file, string as_text)
private subroutine of_add_part (string as_field, string as_file, blob ablb_content)
private function integer of_send (string as_path)
private function integer of_save (blob ablb_document, string as_path)
private function integer of_fail (string as_reason)
end prototypes

public function integer of_convert (powerobject adw, string as_path);// Writes a DataWindow or DataStore to a .xlsx, .docx, .pdf or .html file.
// Returns 1, or -1 with the reason in is_error.
blob lblb_empty
integer li_result = -1
string ls_options

is_error = ""
il_warnings = 0

// The rows are sent as they stand, already filtered and sorted.
ls_options = '"filter": "", "sort": ""'
if Trim(is_options) <> "" then ls_options += ", " + is_options
of_add_text("options", "", "{" + ls_options + "}")

if of_add_report(adw, as_path) then li_result = of_send(as_path)
iblb_form = lblb_empty
return li_result
end function

public function integer of_attach (string as_path);// Sends a picture with the next conversion.
return of_add_file("files", as_path)
end function

public function integer of_template (string as_path);// Has the next conversion fill a Word or Excel template.
return of_add_file("template", as_path)
end function

private function boolean of_add_report (powerobject adw, string as_path);string ls_syntax, ls_rows, ls_saved
integer li_result

// The primary buffer and the rows of the drop-downs, as DataWindow JSON
ls_rows = adw.dynamic ExportJson(true, false, false, true, true)
if Len(ls_rows) > 0 then
	if of_add_children(adw) then
		ls_syntax = adw.dynamic Describe("DataWindow.Syntax")
		of_add_text("definition", "", ls_syntax)
		of_add_text("data", "", ls_rows)
		return true
	end if
end if

// ExportJson cannot give the rows of a crosstab or a nested report. A saved report holds them.
ls_saved = as_path + ".dw2doc.psr"
li_result = adw.dynamic SaveAs(ls_saved, PSReport!, true)
if li_result = 1 then
	li_result = of_add_file("definition", ls_saved)
	FileDelete(ls_saved)
else
	li_result = of_fail("The DataWindow cannot be saved as " + ls_saved + ".")
end if
return li_result = 1
end function

private function boolean of_add_children (powerobject adw);// Adds the source of each drop-down. Returns false if there is a nested report.
datastore lds_child
string ls_objects, ls_object, ls_answer
long ll_tab

ls_objects = adw.dynamic Describe("DataWindow.Objects")
do while ls_objects <> ""
	ll_tab = Pos(ls_objects + "~t", "~t")
	ls_object = Left(ls_objects, ll_tab - 1)
	ls_objects = Mid(ls_objects, ll_tab + 1)

	ls_answer = adw.dynamic Describe(ls_object + ".Type")
	if ls_answer = "report" then return false
	if ls_answer <> "column" then continue

	ls_answer = adw.dynamic Describe(ls_object + ".DDDW.Name")
	if ls_answer = "" or ls_answer = "?" or ls_answer = "!" then continue
	lds_child = create datastore
	lds_child.DataObject = ls_answer
	of_add_text("files", ls_answer + ".srd", lds_child.Describe("DataWindow.Syntax"))
	destroy lds_child
loop
return true
end function

private function integer of_add_file (string as_field, string as_path);blob lblb_content
integer li_file
long ll_read

li_file = FileOpen(as_path, StreamMode!, Read!, Shared!)
if li_file < 0 then return of_fail(as_path + " cannot be opened.")
ll_read = FileReadEx(li_file, lblb_content)
FileClose(li_file)
if ll_read < 0 then return of_fail(as_path + " cannot be read.")

of_add_part(as_field, Mid(as_path, LastPos(as_path, "\") + 1), lblb_content)
return 1
end function

private subroutine of_add_text (string as_field, string as_file, string as_text);of_add_part(as_field, as_file, Blob(as_text, EncodingUTF8!))
end subroutine

private subroutine of_add_part (string as_field, string as_file, blob ablb_content);string ls_head

ls_head = "--" + BOUNDARY + '~r~nContent-Disposition: form-data; name="' + as_field + '"'
if as_file <> "" then ls_head += '; filename="' + as_file + '"'
iblb_form += Blob(ls_head + "~r~n~r~n", EncodingUTF8!) + ablb_content + Blob("~r~n", EncodingUTF8!)
end subroutine

private function integer of_send (string as_path);httpclient lnv_http
jsonpackage lnv_refusal
blob lblb_body
string ls_url, ls_body, ls_reason
integer li_result

ls_url = is_url + "/convert?to=" + Lower(Mid(as_path, LastPos(as_path, ".") + 1))
lblb_body = iblb_form + Blob("--" + BOUNDARY + "--~r~n", EncodingUTF8!)

lnv_http = create httpclient
lnv_http.Timeout = il_timeout
lnv_http.SetRequestHeader("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
if is_token <> "" then lnv_http.SetRequestHeader("Authorization", "Bearer " + is_token)
li_result = lnv_http.SendRequest("POST", ls_url, lblb_body)

if li_result <> 1 then
	li_result = of_fail(is_url + " does not answer: SendRequest returned " + String(li_result) + ".")
elseif lnv_http.GetResponseStatusCode() <> 200 then
	ls_reason = "The server answered " + String(lnv_http.GetResponseStatusCode()) + "."
	lnv_http.GetResponseBody(ls_body, EncodingUTF8!)
	lnv_refusal = create jsonpackage
	if lnv_refusal.LoadString(ls_body) = "" then ls_reason += " " + lnv_refusal.GetValue("message")
	destroy lnv_refusal
	li_result = of_fail(ls_reason)
elseif lnv_http.GetResponseBody(lblb_body) <> 1 then
	li_result = of_fail("The document cannot be received.")
else
	il_warnings = Long(lnv_http.GetResponseHeader("dw2doc-warnings"))
	li_result = of_save(lblb_body, as_path)
end if

destroy lnv_http
return li_result
end function

private function integer of_save (blob ablb_document, string as_path);integer li_file
long ll_written

li_file = FileOpen(as_path, StreamMode!, Write!, LockReadWrite!, Replace!)
if li_file < 0 then return of_fail(as_path + " cannot be written. Is it open in another program?")
ll_written = FileWriteEx(li_file, ablb_document)
FileClose(li_file)
if ll_written = Len(ablb_document) then return 1

FileDelete(as_path)
return of_fail(as_path + " cannot be written whole.")
end function

private function integer of_fail (string as_reason);is_error = as_reason
return -1
end function

on n_dw2doc.create
call super::create
TriggerEvent( this, "constructor" )
end on

on n_dw2doc.destroy
TriggerEvent( this, "destructor" )
call super::destroy
end on
