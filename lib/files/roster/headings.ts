import { FIELDS, type Field, folded } from "./fields";

/** The best heading for a field comes first. Case, accents, spaces and punctuation do not matter. */
const HEADINGS: Readonly<Record<Field, string>> = {
  name: `full name, student name, name of the student, name of student, name of the students, name of students,
    students name, student full name, candidate name, name of the candidate, name of candidate, participant name,
    learner name, sortable name, display name, last name first name, first name last name, first name surname,
    surname first name, last first, name surname, vollständiger name, name vorname, nom complet, nom prénom,
    nom et prénom, prénom nom, nombre completo, apellidos y nombre, apellidos y nombres, nombre y apellidos,
    nome completo, cognome e nome, volledige naam, imię i nazwisko, ad soyad, adı soyadı, фио, 姓名, 氏名, 성명, 学生姓名,
    họ và tên, nama lengkap, name, names, nom, nombre, nome, naam, namn, navn, nama, 이름, नाम, الاسم, student, students,
    participant, learner, étudiant, estudiante, alumno, aluno, studente`,
  firstName: `first name, first names, given name, given names, forename, forenames, student first name, student first,
    student first middle, first middle, legal first name, first, fname,
    vorname, prénom, nombres, primeiro nome, nome próprio, voornaam, förnamn, fornavn, etunimi, imię, křestní jméno,
    jméno, keresztnév, prenume, ad, adı, имя, ім'я, όνομα, 名, 名字, nama depan, tên, الاسم الأول, שם פרטי, preferred name`,
  middleName: "middle name, middle names, middle, middle initial, tussenvoegsel, отчество",
  lastName: `last name, surname, family name, student last name, student last, legal last name, last, lname,
    nachname, familienname, nom de famille,
    apellidos, apellido, cognoms, sobrenome, apelido, último nome, cognome, achternaam, efternamn, etternavn, efternavn,
    sukunimi, nazwisko, příjmení, vezetéknév, nume, soyad, soyadı, фамилия, прізвище, επώνυμο, επίθετο, 姓, 姓氏, 성,
    nama belakang, nama akhir, họ, اسم العائلة, الاسم الأخير, שם משפחה`,
  email: `university email, institute email, institutional email, college email, official email, student email,
    email address, email, email id, mail, mail id, e-mail-adresse, adresse de courriel, courriel, adresse e-mail,
    dirección de correo, correo electrónico, correo, endereço de email, indirizzo email, e-mailadres, e-postadress,
    e-postadresse, e-post, sähköpostiosoite, e-posta adresi, e-posta, адрес электронной почты, электронная почта,
    メールアドレス, 电子邮件地址, 电子邮件, 邮箱, 이메일 주소, 이메일, البريد الإلكتروني, عنوان البريد الإلكتروني`,
  studentId: `sis user id, student sis id, sis id, sis student id, org defined id,
    student id, student number, student no, student id number, student id no,
    roll no, roll number, roll, id number, id no, matriculation number, matric no, matric number, registration number,
    registration no, reg no, regd no, reg number, register number, register no, enrolment number, enrolment no,
    enrollment number, enrollment no, entry number, entry no, admission no, admission number, university id, campus id,
    banner id, perm, perm number, uin, usn, prn, sid, emplid,
    matrikelnummer, matrikelnr, matr nr, id-nummer, numéro d'identification, numéro étudiant,
    n° étudiant, matricule, número de id, número de identificação, matrícula, matricola, codice identificativo,
    studentnummer, opiskelijanumero, numer id, nr albumu, numer indeksu, öğrenci no, öğrenci numarası,
    индивидуальный номер, 学号, 学籍番号, idナンバー, 학번, nim, id`,
  login: `sis login id, username, login, login id, login name, netid, directory id, user id,
    user, anmeldename, benutzername,
    nom d'utilisateur, identifiant, nombre de usuario, usuario, nome de usuário, identificação de usuário, nome utente,
    gebruikersnaam, användarnamn, nazwa użytkownika, kullanıcı adı, логин, 用户名, ユーザ名`,
  section: `section, sections, section name, section no, section number, class section, sec, lab section, batch, groups,
    group, group name, tutorial group, lab group, tutorial, recitation,
    division, div, class, cohort, gruppen, gruppe, groupes, groupe,
    grupos, grupo, sección, secciones, turma, gruppi, gruppo, groepen, groep, grupper, ryhmät, grupy, grupa, skupiny, gruplar, şube,
    группы, группа, グループ, 小组, 班级, 분반`,
  role: `role, roles, course role, role name, user role, user type, enrollment type, permission, permission level, rolle,
    rollen, rol, papel, papéis, ruolo, ruoli`,
  status: `enrolment status, enrollment status, enrollment state, enrl status, registration status, reg status, status,
    student status, course status, status note, status code, rsts, availability, available, active, is active, enrolled,
    registered, dropped, withdrawn, suspended, waitlisted, drop date, date dropped, withdrawal date, waitlist position,
    statut, estado, stato, situação, verfügbarkeit, disponibilité, disponibilidad, beschikbaarheid`,
};

const KNOWN = new Map(
  FIELDS.flatMap((field) => HEADINGS[field].split(",").map((text, rank) => [folded(text), { field, rank }] as const)),
);

/** For headings that are not listed. They rank below any that is. */
const PATTERNS: readonly (readonly [RegExp, Field])[] = [
  [/email/, "email"],
  [
    /^(student|univ(ersity)?|inst(itute)?|college|class)?(roll|reg(istration)?|enroll?ment)(no|num|number|id)$/,
    "studentId",
  ],
];
const SOMEONE_ELSES = /parent|guardian|father|mother|advis|mentor|teacher|instructor|faculty/;
const LONGEST_HEADING = 80;

export interface Meaning {
  field: Field;
  /** Lower is better. */
  rank: number;
}

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > LONGEST_HEADING || heading.includes("@") || isAboutSomeoneElse(heading)) return undefined;
  const text = folded(heading);
  // "Name (in capitals)" is a name, and "Apellido(s)" is listed with or without its ending.
  const known = KNOWN.get(text) ?? KNOWN.get(folded(heading.replace(/\(.*\)/s, "")));
  const field = PATTERNS.find(([pattern]) => pattern.test(text))?.[1];
  return known ?? (field && { field, rank: 1000 });
}

export function isAboutSomeoneElse(heading: string): boolean {
  return SOMEONE_ELSES.test(heading.toLowerCase());
}
